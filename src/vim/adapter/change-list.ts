import type { Bias, Change } from '../../core.js';

/** Changes that follow one another. Those of like size are composed, so adding one or mapping an offset is O(log k). */
export class ChangeList {
  readonly #steps: Change[] = [];

  add(change: Change): void {
    const steps = this.#steps;
    while (steps.length > 0 && steps.at(-1)!.sectionCount <= change.sectionCount * 2)
      change = steps.pop()!.compose(change);
    steps.push(change);
  }

  mapOffset(offset: number, bias: Bias): number {
    return this.#steps.reduce((at, step) => step.mapOffset(at, bias), offset);
  }

  /** All the changes as one. The list is empty afterwards. */
  take(): Change | undefined {
    const steps = this.#steps.splice(0);
    return steps[0] && steps.reduceRight((later, step) => step.compose(later));
  }
}
