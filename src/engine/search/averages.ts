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
  private slot = 0;
  private total: Float = 0;

  constructor(window: number) {
    this.samples = new Int32Array(window);
  }

  get isFull(): boolean {
    return this.count >= this.samples.length;
  }

  get value(): Float {
    return this.total / this.count;
  }

  add(sample: number): void {
    const { samples, slot } = this;
    this.total += this.isFull ? sample - samples[slot] : sample;
    samples[slot] = sample;
    this.slot = (slot + 1) % samples.length;
    this.count = Math.min(this.count + 1, samples.length);
  }

  clear(): void {
    this.count = 0;
    this.total = 0;
  }
}
