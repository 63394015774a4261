/** What the reader has switched on, off or open. It outlives each result. */
export class Choices {
  private readonly values: Map<string, boolean>;

  constructor(
    saved: Record<string, boolean> = {},
    private readonly onChange?: () => void,
  ) {
    this.values = new Map(Object.entries(saved));
  }

  get(key: string, otherwise = false): boolean {
    return this.values.get(key) ?? otherwise;
  }

  toggle(key: string, otherwise = false): void {
    this.values.set(key, !this.get(key, otherwise));
    this.onChange?.();
  }

  saved(): Record<string, boolean> {
    return Object.fromEntries(this.values);
  }
}
