/**
 * Speed, with no effect on results. Start at {@link Dispatcher}, which interprets instructions and
 * makes a {@link Block} of those that it meets often. {@link BlockFactory} copies the class file of
 * {@link BlockTemplate} for each, so the two must stay in one package.
 */
package flyspot.m68k.internal.blocks;
