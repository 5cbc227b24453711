declare const brand: unique symbol;

/** A value that has been checked once, at the edge, and is trusted from then on. */
export type Branded<Value, Name extends string> = Value & { readonly [brand]: Name };
