/** Some of the cells of a square grid. Paths are in units of one cell, with the first row at the bottom. */
export interface Patch {
  readonly size: number;
  /** 1 for each of its cells, by rows. */
  readonly cells: Uint8Array;
}

/** A step across and up. */
export type Direction = readonly [number, number];

export function patchOf(size: number, includes: (cell: number) => boolean): Patch {
  const cells = new Uint8Array(size * size);
  for (let cell = 0; cell < cells.length; cell++) if (includes(cell)) cells[cell] = 1;
  return { size, cells };
}

function has({ size, cells }: Patch, column: number, row: number): boolean {
  return column >= 0 && column < size && row >= 0 && row < size && cells[row * size + column] === 1;
}

function forEachCell({ size, cells }: Patch, visit: (column: number, row: number) => void): void {
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) if (cells[row * size + column]) visit(column, row);
  }
}

/** One closed loop for each piece and each hole, with the patch on its left. */
export function outlinePath(patch: Patch): string {
  const { size } = patch;
  /** Whether the edge that leaves a corner in this direction has a cell of the patch on its left and none on its right. */
  const bounds = (x: number, y: number, [dx, dy]: Direction): boolean =>
    has(patch, x + (dx - dy - 1) / 2, y + (dy + dx - 1) / 2) &&
    !has(patch, x + (dx + dy - 1) / 2, y + (dy - dx - 1) / 2);
  const walked = new Set<number>();
  let path = '';
  forEachCell(patch, (column, row) => {
    if (has(patch, column, row - 1) || walked.has(row * size + column)) return;
    path += `M${column} ${size - row}`;
    let [x, y, dx, dy] = [column, row, 1, 0];
    do {
      let length = 0;
      for (; bounds(x, y, [dx, dy]); [x, y] = [x + dx, y + dy], length++)
        if (dx === 1) walked.add(y * size + x);
      path += dx === 0 ? `v${-dy * length}` : `h${dx * length}`;
      [dx, dy] = bounds(x, y, [-dy, dx]) ? [-dy, dx] : [dy, -dx];
    } while (x !== column || y !== row || dx !== 1);
    path += 'z';
  });
  return path;
}

/** Lines of hatching are this many cells apart. */
const HATCH_GAP = 3;

/** Parallel lines that end at the edge of the patch. They need no pattern or clip path, and so no id in the page. */
export function hatchPath(patch: Patch, [dx, dy]: Direction): string {
  let path = '';
  forEachCell(patch, (column, row) => {
    if ((column * dy - row * dx) % HATCH_GAP !== 0 || has(patch, column - dx, row - dy)) return;
    let length = 1;
    while (has(patch, column + length * dx, row + length * dy)) length++;
    path += `M${column + (1 - dx) / 2} ${patch.size - row - (1 - dy) / 2}l${length * dx} ${-length * dy}`;
  });
  return path;
}

export interface Heart {
  readonly cell: number;
  /** How many cells of the patch lie beside it in its row, on the side that has fewer. */
  readonly room: number;
  /** Of the square of the patch's cells that lies round it. */
  readonly side: number;
}

/** The cell that is farthest from the patch's edge, and of several the middle one. Undefined for an empty patch. */
export function heartOf(patch: Patch): Heart | undefined {
  const { size } = patch;
  // For each cell, the side of the largest square in the patch that has it as its upper right corner.
  const sides = new Uint16Array(size * size);
  const side = (column: number, row: number): number =>
    column < 0 || row < 0 ? 0 : sides[row * size + column];
  let [largest, corners] = [0, [] as Direction[]];
  forEachCell(patch, (column, row) => {
    const own = 1 + Math.min(side(column - 1, row), side(column, row - 1), side(column - 1, row - 1));
    sides[row * size + column] = own;
    if (own > largest) [largest, corners] = [own, []];
    if (own === largest) corners.push([column, row]);
  });
  if (largest === 0) return undefined;
  const middle = (places: number[]): number => places.reduce((sum, place) => sum + place) / places.length;
  const [across, up] = [middle(corners.map(([x]) => x)), middle(corners.map(([, y]) => y))];
  const distance = ([x, y]: Direction): number => Math.hypot(x - across, y - up);
  const nearest = corners.reduce((best, corner) => (distance(corner) < distance(best) ? corner : best));
  const [column, row] = nearest.map((place) => place - Math.floor(largest / 2));
  let room = 0;
  while (has(patch, column - room - 1, row) && has(patch, column + room + 1, row)) room++;
  return { cell: row * size + column, room, side: largest };
}
