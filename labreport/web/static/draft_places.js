// Keeps the drafts of several plans apart. A browser has one store for a whole host, so each draft names its place:
// the path of the plan at which it was last edited.

import { setup } from "./words.js";

/** @typedef {{place?: string}} Placed A draft's record. Those of 1.1.0 name no place. */

/** @returns {string} */
export const ownPlace = () => setup.places.own;

/**
 * Return the name under which this place stores a setting.
 * @param {string} name
 */
export const nameAtPlace = (name) => (ownPlace() === "/" ? name : `${name}.${ownPlace()}`);

/**
 * Tell whether a draft is listed here. One whose plan is no longer offered is, or it would be lost.
 * @param {Placed} record
 */
export function isListed({ place = "/" }) {
  const { root, others } = setup.places;
  return place === "/" || (place.startsWith(root) && !others.includes(place));
}

/**
 * Tell whether a listed draft may open without being chosen.
 * @param {Placed} record
 */
export function opensUnasked({ place = "/" }) {
  return place === ownPlace() || (place === "/" && !setup.places.others.length);
}
