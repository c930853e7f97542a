// The functions of lodash that chevrotain imports, for the arguments that it gives them.
export const { assign, keys } = Object;
export const { isArray } = Array;
export const noop = () => {};
export const identity = (value) => value;

export const isFunction = (value) => typeof value === "function";
export const isObject = (value) => Object(value) === value;
export const isRegExp = (value) => value instanceof RegExp;
export const isString = (value) => typeof value === "string";
export const isUndefined = (value) => value === undefined;

export const has = (object, key) => Object.hasOwn(object ?? {}, key);
export const clone = (value) => (isArray(value) ? [...value] : { ...value });
export const defaults = (object, others) => ({ ...others, ...pickBy(object, (value) => value !== undefined) });
export const pickBy = (object, test) => Object.fromEntries(Object.entries(object).filter(([, value]) => test(value)));

// A collection is an array, an object or nothing.
export const values = (collection) => (isArray(collection) ? collection : Object.values(collection ?? {}));
export const isEmpty = (collection) => values(collection).length === 0;
export const includes = (collection, value) => values(collection).includes(value);
export const every = (collection, test) => values(collection).every(test);
export const some = (collection, test) => values(collection).some(test);
export const find = (collection, test) => values(collection).find(test);
export const filter = (collection, test) => values(collection).filter(test);
export const reject = (collection, test) => filter(collection, (value) => !test(value));
export const map = (collection, convert) => values(collection).map(convert);
export const flatMap = (collection, convert) => values(collection).flatMap(convert);
export const reduce = (collection, add, start) => values(collection).reduce(add, start);
export const forEach = (collection, visit) =>
  isArray(collection)
    ? collection.forEach(visit)
    : keys(collection ?? {}).forEach((key) => visit(collection[key], key));
export const groupBy = (collection, keyOf) =>
  reduce(collection, (groups, value) => ({ ...groups, [keyOf(value)]: [...(groups[keyOf(value)] ?? []), value] }), {});

export const first = (array) => array[0];
export const last = (array) => array.at(-1);
export const indexOf = (array, value) => array.indexOf(value);
export const drop = (array, count = 1) => array.slice(count);
export const dropRight = (array) => array.slice(0, -1);
export const compact = (array) => array.filter(Boolean);
export const flatten = (array) => array.flat();
export const uniq = (array) => [...new Set(array)];
export const difference = (array, others) => array.filter((value) => !others.includes(value));

export const upperFirst = (text) => text.charAt(0).toUpperCase() + text.slice(1);
