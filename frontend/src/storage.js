// What must outlive the document, kept for the tab. A browser may forbid storage, and then only a reload loses it.

/**
 * @param {string} name
 * @returns {any} undefined if nothing is stored
 */
export function recall(name) {
  try {
    return JSON.parse(sessionStorage[`typed-router-${name}`]);
  } catch {
    return undefined;
  }
}

/**
 * @param {string} name
 * @param {unknown} value
 */
export function remember(name, value) {
  try {
    sessionStorage[`typed-router-${name}`] = JSON.stringify(value);
  } catch {
    // Storage is forbidden or full.
  }
}
