import { CommanderError } from 'commander';
import { createProgram } from './program.js';
import { describeFailure } from './terminal/diagnostics.js';
import { EXIT_ERROR } from './terminal/exit-codes.js';
import { printError } from './terminal/streams.js';

async function main(): Promise<void> {
  try {
    await createProgram().parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) {
      // Commander has already printed the help, the version or its complaint.
      process.exitCode = error.exitCode;
    } else {
      printError(describeFailure(error));
      process.exitCode = EXIT_ERROR;
    }
  }
  // All output is synchronous, and a read that a limit cut short must not keep the process alive.
  process.exit();
}

void main();
