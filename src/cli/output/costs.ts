import type { FormatName } from '../../formats/input.js';
import type { OutputFlags } from '../flags/common.js';
import { print } from '../terminal/streams.js';
import { isForPeople } from './answer.js';

/** Tells of a better solution at once. JSON has room for the final answer only. */
export function announceCost(cost: number, format: FormatName, flags: OutputFlags): void {
  if (flags.json) {
    return;
  }
  if (!isForPeople(format)) {
    print([`o ${cost}\n`]);
  } else if (!flags.quiet) {
    print([`found cost ${cost}\n`]);
  }
}
