import type { Hunk } from './hunk.js';

/** The cost of starting or ending a hunk just before an item. Lower is more natural. */
export type BoundaryCost = (index: number) => number;

/** A block that could stand in more places than this takes the best of the last ones. */
const MAX_PLACES = 100;

/**
 * A block of changed items can move by one wherever the item that it gives up equals the one that it takes in. This
 * joins the blocks that can meet, and puts each beside a change of the other sequence if it can, else where its
 * boundaries cost least. Without a `cost` that is as far down as it goes. It rewrites `changed`.
 */
export function slideBlocks(items: Int32Array, changed: Uint8Array, otherChanged: Uint8Array, cost?: BoundaryCost) {
  const facesChange = gapsWithChanges(otherChanged);
  // The block is `from` up to `to`, and `kept` unchanged items precede it.
  let [from, to, kept] = [0, 0, 0];
  const moveUp = () => {
    if (from === 0 || items[from - 1] !== items[to - 1]) return false;
    changed[--from] = 1;
    changed[--to] = 0;
    kept--;
    while (changed[from - 1]) from--;
    return true;
  };
  const moveDown = () => {
    if (to === items.length || items[from] !== items[to]) return false;
    changed[from++] = 0;
    changed[to++] = 1;
    kept++;
    while (changed[to]) to++;
    return true;
  };

  while ((from = changed.indexOf(1, to)) >= 0) {
    kept += from - to;
    for (to = from; changed[to];) to++;
    let highest = from;
    for (let size = 0; size !== to - from;) {
      size = to - from;
      while (moveUp());
      highest = from;
      while (moveDown());
    }
    const room = from - highest;
    let rise = 0;
    while (rise <= room && !facesChange[kept - rise]) rise++;
    if (rise > room) rise = cost && room > 0 ? cheapestRise(from, to, Math.min(room, MAX_PLACES), cost) : 0;
    while (rise-- > 0) moveUp();
  }
}

function cheapestRise(from: number, to: number, room: number, cost: BoundaryCost): number {
  const costs = Array.from({ length: room + 1 }, (_, rise) => cost(from - rise) + cost(to - rise));
  return costs.indexOf(Math.min(...costs));
}

/** For each count of unchanged items, 1 if changed items follow that many. */
function gapsWithChanges(changed: Uint8Array): Uint8Array {
  const gaps = new Uint8Array(changed.length + 1);
  for (let at = 0, kept = 0; at < changed.length; at++) {
    if (changed[at]) gaps[kept] = 1;
    else kept++;
  }
  return gaps;
}

/** `fromA`, `toA`, `fromB` and `toB` of each hunk. In this form a worker hands over any number of them at no cost. */
export function boundsOf(changedA: Uint8Array, changedB: Uint8Array): Int32Array {
  const bounds: number[] = [];
  for (let toA = 0, toB = 0; toA < changedA.length || toB < changedB.length; toA++, toB++) {
    const fromA = toA;
    const fromB = toB;
    while (changedA[toA]) toA++;
    while (changedB[toB]) toB++;
    if (toA > fromA || toB > fromB) bounds.push(fromA, toA, fromB, toB);
  }
  return Int32Array.from(bounds);
}

export function hunksOf(bounds: Int32Array): Hunk[] {
  const hunks: Hunk[] = [];
  for (let at = 0; at < bounds.length; at += 4) {
    hunks.push({ fromA: bounds[at]!, toA: bounds[at + 1]!, fromB: bounds[at + 2]!, toB: bounds[at + 3]! });
  }
  return hunks;
}
