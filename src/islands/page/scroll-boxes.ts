function review(boxes: readonly Element[]): void {
  // Measuring what the browser skips would force its layout. What is hidden may not fit when it shows again.
  const measured = boxes.flatMap((box) => {
    if (!box.checkVisibility()) return [{ box, fits: false }];
    if (!box.checkVisibility({ contentVisibilityAuto: true })) return [];
    return [{ box, fits: box.scrollWidth <= box.clientWidth }];
  });
  for (const { box, fits } of measured) {
    if (fits) box.removeAttribute('tabindex');
    else box.setAttribute('tabindex', '0');
  }
}

/**
 * Every box that might scroll is served focusable; those whose content fits need not hold up the Tab key.
 * A ResizeObserver on hundreds of boxes would slow every frame of a moving slider.
 */
export function skipBoxesThatFit(): void {
  const boxes = Array.from(document.querySelectorAll('.scroll-box'));
  // Formulas have their final width only in their own fonts, some of which are fetched when a claim is opened.
  const reviewWithin = (part: Node): void =>
    void requestAnimationFrame(async () => {
      await document.fonts.ready;
      review(boxes.filter((box) => part.contains(box)));
    });
  reviewWithin(document);
  document.fonts.addEventListener('loadingdone', () => reviewWithin(document));
  addEventListener('resize', () => reviewWithin(document));
  addEventListener('toggle', ({ target }) => reviewWithin(target as Node), { capture: true });
}
