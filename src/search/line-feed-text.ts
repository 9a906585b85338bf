import { firstIndexWhere } from '../text/positions.js';

/** A text with every line break converted to LF. It maps indexes to and from the original text. */
export class LineFeedText {
  readonly text: string;
  readonly converted: boolean;
  /** Where in `text` each break stands that was CRLF. */
  private readonly shortened: number[] = [];

  constructor(raw: string) {
    this.converted = raw.includes('\r');
    this.text = this.converted ? raw.replace(/\r\n?/g, '\n') : raw;
    if (this.text.length === raw.length) return;
    for (let at = raw.indexOf('\r\n'); at >= 0; at = raw.indexOf('\r\n', at + 2)) {
      this.shortened.push(at - this.shortened.length);
    }
  }

  toRaw(index: number): number {
    const { shortened } = this;
    return shortened.length === 0 ? index : index + firstIndexWhere(shortened.length, (at) => shortened[at]! >= index);
  }

  fromRaw(index: number): number {
    const { shortened } = this;
    return index - firstIndexWhere(shortened.length, (at) => shortened[at]! + at >= index);
  }
}
