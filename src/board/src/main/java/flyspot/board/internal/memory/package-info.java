/**
 * ROM and RAM as loaders and debuggers see them. Start at {@link AddressSpace}; {@link Addresses}
 * tells where an address lies.
 */
package flyspot.board.internal.memory;
