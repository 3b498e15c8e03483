import { grownCapacity, resized } from './arrays.js';

const HEADER_SHIFT = 2;
const START = 0;
const END = 1;
/** Where the list's room ends. */
const LIMIT = 2;
/** Room that `announce` has asked for, and the next `layOut` grants. */
const ANNOUNCED = 3;

const SMALLEST_ROOM = 4;

/**
 * One growable list of integers for each key, all in a single array. A list that outgrows its room
 * moves to the end of the array. So adding to a list may move that list, and replace `entries`.
 */
export class ListPool {
  entries = new Int32Array(0);
  private spare = new Int32Array(0);
  private headers = new Int32Array(0);
  /** Slots given out so far, those that moved lists left behind included. */
  used = 0;

  get keyCount(): number {
    return this.headers.length >> HEADER_SHIFT;
  }

  grow(keyCount: number): void {
    this.headers = resized(this.headers, keyCount << HEADER_SHIFT);
  }

  start(key: number): number {
    return this.headers[(key << HEADER_SHIFT) | START];
  }

  end(key: number): number {
    return this.headers[(key << HEADER_SHIFT) | END];
  }

  limit(key: number): number {
    return this.headers[(key << HEADER_SHIFT) | LIMIT];
  }

  size(key: number): number {
    return this.end(key) - this.start(key);
  }

  setEnd(key: number, end: number): void {
    this.headers[(key << HEADER_SHIFT) | END] = end;
  }

  clear(key: number): void {
    this.setEnd(key, this.start(key));
  }

  clearAll(): void {
    this.headers.fill(0);
    this.used = 0;
  }

  push(key: number, entry: number): void {
    if (this.end(key) === this.limit(key)) {
      this.enlarge(key);
    }
    const end = this.end(key);
    this.entries[end] = entry;
    this.setEnd(key, end + 1);
  }

  pushPair(key: number, first: number, second: number): void {
    if (this.end(key) + 2 > this.limit(key)) {
      this.enlarge(key);
    }
    const end = this.end(key);
    this.entries[end] = first;
    this.entries[end + 1] = second;
    this.setEnd(key, end + 2);
  }

  /** Removes one entry, which must be there, by moving the list's last into its place. */
  remove(key: number, entry: number): void {
    const entries = this.entries;
    const last = this.end(key) - 1;
    let index = this.start(key);
    while (index < last && entries[index] !== entry) {
      index++;
    }
    entries[index] = entries[last];
    this.setEnd(key, last);
  }

  /** Before many pushes, announcing them all and calling `layOut` saves moving lists about. */
  announce(key: number, count: number): void {
    this.headers[(key << HEADER_SHIFT) | ANNOUNCED] += count;
  }

  /** Packs the lists in key order into a new array. */
  layOut(): void {
    this.packInto(new Int32Array(this.wantedCapacity()));
  }

  /** Likewise for a pool that does so often: it takes turns between two arrays. */
  repack(): void {
    const capacity = this.wantedCapacity();
    const target = this.spare.length < capacity ? new Int32Array(2 * capacity) : this.spare;
    this.spare = this.entries;
    this.packInto(target);
  }

  /** Room that is never written costs no memory. */
  private wantedCapacity(): number {
    let total = 0;
    for (let key = 0; key < this.keyCount; key++) {
      total += this.wantedRoom(key);
    }
    return total + (total >> 1);
  }

  private packInto(entries: Int32Array<ArrayBuffer>): void {
    const { headers, keyCount, entries: old } = this;
    let used = 0;
    for (let key = 0; key < keyCount; key++) {
      const room = this.wantedRoom(key);
      if (room > 0 || this.limit(key) > 0) {
        this.move(key, old, entries, used, room);
        headers[(key << HEADER_SHIFT) | ANNOUNCED] = 0;
        used += room;
      }
    }
    this.entries = entries;
    this.used = used;
  }

  private wantedRoom(key: number): number {
    const size = this.size(key) + this.headers[(key << HEADER_SHIFT) | ANNOUNCED];
    return size + (size >> 2);
  }

  private enlarge(key: number): void {
    const room = 2 * this.size(key) + SMALLEST_ROOM;
    if (this.used + room > this.entries.length) {
      this.entries = resized(this.entries, grownCapacity(this.entries.length, this.used + room));
    }
    this.move(key, this.entries, this.entries, this.used, room);
    this.used += room;
  }

  private move(key: number, from: Int32Array, to: Int32Array, start: number, room: number): void {
    const oldEnd = this.end(key);
    let end = start;
    for (let index = this.start(key); index < oldEnd; index++) {
      to[end++] = from[index];
    }
    const header = key << HEADER_SHIFT;
    this.headers[header | START] = start;
    this.headers[header | END] = end;
    this.headers[header | LIMIT] = start + room;
  }
}
