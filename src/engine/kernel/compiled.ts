import type { Image } from './image.js';

/** The build puts the compiler's output in this file's place. The bare source has none. */
export const loadImage: (() => Image) | undefined = undefined;
