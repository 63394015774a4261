/** Park and Miller's generator, so that simulated data is the same wherever it is made. */
export class Random {
  constructor(private state: number) {}

  uniform(): number {
    this.state = (this.state * 48_271) % 2_147_483_647;
    return this.state / 2_147_483_647;
  }

  exponential(mean: number): number {
    return -mean * Math.log(this.uniform());
  }

  pick(choices: string[]): string {
    return choices[Math.floor(this.uniform() * choices.length)] ?? "";
  }
}
