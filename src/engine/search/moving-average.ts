/** An exponential moving average that is a plain mean until it has seen a full window. */
export class MovingAverage {
  value = 0;
  private samples = 0;

  constructor(private readonly window: number) {}

  add(sample: number): void {
    if (this.samples < this.window) {
      this.samples++;
    }
    this.value += (sample - this.value) / this.samples;
  }
}
