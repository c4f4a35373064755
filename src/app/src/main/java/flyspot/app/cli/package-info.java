/**
 * The command line. {@code Main} runs one command, {@code Commands} lists them all, and each
 * extends {@code BaseCommand}. A command only parses, calls the API and prints.
 */
package flyspot.app.cli;
