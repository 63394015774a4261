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

/** Choices that outlive a reload of the browser's tab, where the page may store anything. */
export function choicesInTab(name: string): Choices {
  const key = `rpat/${name}`;
  try {
    const saved = JSON.parse(sessionStorage.getItem(key) ?? "{}") as Record<string, boolean>;
    const choices = new Choices(saved, () => {
      sessionStorage.setItem(key, JSON.stringify(choices.saved()));
    });
    return choices;
  } catch {
    // As in the sandbox where a CI server shows its artifacts.
    return new Choices();
  }
}
