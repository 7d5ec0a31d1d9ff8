// The routes that Flow's React router shows by itself. The server knows only those of Hilla's files.

/**
 * Returns their patterns.
 * @param {ReactRoute[]} [routes]
 * @returns {string[]}
 */
export function clientRoutes(routes = window.Vaadin.routesConfig ?? [], above = '') {
  return routes.flatMap(({ path = '', children, element, Component }) => {
    const whole = path[0] === '/' ? path : `${above}/${path}`;
    if (children?.length) return clientRoutes(children, whole);
    return (element?.type ?? Component)?.type === 'FlowContainer' || /^\/*\*/.test(whole) ? [] : whole;
  });
}

/** @param {string} path */
const segmentsOf = (path) => path.toLowerCase().split('/').filter(Boolean);

/**
 * @param {string[]} pattern
 * @param {string[]} path
 * @returns {boolean}
 */
function matches([part, ...parts], path) {
  if (!part || part === '*') return !!part || !path.length;
  const taken = path.length > 0 && (part[0] === ':' || part.replace(/\?$/, '') === path[0]) && matches(parts, path.slice(1));
  return taken || (part.endsWith('?') && matches(parts, path));
}

/** @param {string} path decoded */
export const isClientRoute = (path) => clientRoutes().some((pattern) => matches(segmentsOf(pattern), segmentsOf(path)));
