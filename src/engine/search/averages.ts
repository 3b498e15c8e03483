import type { Float } from '../../base/float.js';

/** An exponential moving average that is a plain mean until it has seen a full window. */
export class MovingAverage {
  value: Float = 0;
  private samples: Float = 0;

  constructor(private readonly window: Float) {}

  add(sample: number): void {
    if (this.samples < this.window) {
      this.samples++;
    }
    this.value += (sample - this.value) / this.samples;
  }
}

/** The mean of the latest samples, which are integers. */
export class WindowAverage {
  private readonly samples: Int32Array;
  private count = 0;
  private total: Float = 0;

  constructor(window: number) {
    this.samples = new Int32Array(window);
  }

  get isFull(): boolean {
    return this.count >= this.samples.length;
  }

  get value(): Float {
    return this.total / Math.min(this.count, this.samples.length);
  }

  add(sample: number): void {
    const slot = this.count % this.samples.length;
    this.total += this.isFull ? sample - this.samples[slot] : sample;
    this.samples[slot] = sample;
    this.count++;
  }

  clear(): void {
    this.count = 0;
    this.total = 0;
  }
}
