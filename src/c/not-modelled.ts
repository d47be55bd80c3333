// Thrown for a construct that has no model or no type. Whoever catches it must leave an `unsupported` instruction.

export class NotModelled extends Error {
  override readonly name = 'NotModelled';
}
