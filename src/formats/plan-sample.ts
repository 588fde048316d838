/** An even sample of a stream of items, of bounded size: when it is full, every second one goes. */
export class PlanSample<T> {
  items: T[] = [];
  /** A power of two. */
  private stride = 1;
  private seen = 0;

  constructor(private readonly limit: number) {}

  /** Whether the next item is to be added. */
  wants(): boolean {
    return (this.seen++ & (this.stride - 1)) === 0;
  }

  add(item: T): void {
    this.items.push(item);
    if (this.items.length >= this.limit) this.thin();
  }

  private thin(): void {
    this.items = this.items.filter((_, i) => i % 2 === 0);
    this.stride *= 2;
  }
}
