/** What the window really shows, read from the DOM. `selector` selects the elements that hold an editor's text. */
export function createScreen(selector: string) {
  const rows = () =>
    [...document.querySelectorAll(selector)]
      .map((element) => ({ element, box: element.getBoundingClientRect() }))
      .filter(({ box }) => box.height > 0 && box.bottom > 0 && box.top < innerHeight)
      .sort((first, second) => first.box.top - second.box.top);

  function textEdges() {
    const boxes = rows().flatMap(({ element }) => {
      const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
      const found: DOMRect[] = [];
      for (let text; (text = texts.nextNode());) {
        const range = new Range();
        range.selectNodeContents(text);
        found.push(...range.getClientRects());
      }
      return found;
    });
    return {
      top: Math.min(...boxes.map(({ top }) => top)),
      bottom: Math.max(...boxes.map(({ bottom }) => bottom)),
      right: Math.max(...boxes.map(({ right }) => right)),
    };
  }

  return {
    /** The text of the rows in the window, from the top, without white space. */
    textOnScreen: () =>
      rows()
        .map(({ element }) => element.textContent.replace(/\s/g, ''))
        .join(''),
    /** How far the text of those rows reaches. */
    textEdges,
  };
}
