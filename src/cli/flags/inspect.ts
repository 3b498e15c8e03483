import {
  INPUT_FLAGS,
  JSON_FLAG,
  QUIET_FLAG,
  SEED_FLAG,
  SET_FLAG,
  TIME_LIMIT_FLAG,
  type InputFlags,
  type OutputFlags,
  type SearchFlags,
} from './common.js';

export type InspectFlags = InputFlags &
  Pick<SearchFlags, 'timeLimit' | 'seed' | 'set'> &
  Pick<OutputFlags, 'json' | 'quiet'>;

export const INSPECT_FLAGS = [
  ...INPUT_FLAGS,
  TIME_LIMIT_FLAG,
  SEED_FLAG,
  SET_FLAG,
  JSON_FLAG,
  QUIET_FLAG,
];
