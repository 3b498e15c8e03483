import type { Option } from 'commander';

export const THREAD_FLAGS: Option[] = [];
