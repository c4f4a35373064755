/**
 * From a file's bytes to a program. Start at {@link Image#of}, which tells ELF, S-records and raw
 * images apart. {@link SymbolTable} finds the function at an address.
 */
package flyspot.board.internal.loaders;
