// The part of the library that we use. Importing it from here leaves out its names of sequences,
// which are over half of what there is to parse.
export { unicodeAliases, unicodeName } from 'unicode-name';
