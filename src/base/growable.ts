/** Has arrays indexed by atom, by literal or the like, which must be grown before they are used. */
export interface Growable {
  grow(capacity: number): void;
}
