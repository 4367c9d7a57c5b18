/** One value for each object, kept on the object where no other code can see it. */
export interface Slot<Holder, Value> {
  get(holder: Holder | undefined): Value | undefined
  set(holder: Holder, value: Value): void
}

/** A subclass puts its private fields on the object that this constructor returns. */
class Existing {
  constructor(holder: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is its purpose
    return holder
  }
}

/**
 * For what belongs to one request. A `WeakMap` would keep its values, and any response that they lead to,
 * through every minor collection, which costs more than all the rest of a render's helpers.
 */
export function createSlot<Holder extends object, Value>(): Slot<Holder, Value> {
  // A proposal for the language forbids new private fields on frozen objects.
  const ofFrozen = new WeakMap<Holder, Value>()
  return class Field extends Existing {
    #value: Value | undefined

    static get(holder: Holder | undefined): Value | undefined {
      if (typeof holder !== 'object' || holder === null) return undefined
      return #value in holder ? holder.#value : ofFrozen.get(holder)
    }

    static set(holder: Holder, value: Value): void {
      if (#value in holder) holder.#value = value
      else if (Object.isExtensible(holder)) new Field(holder).#value = value
      else ofFrozen.set(holder, value)
    }
  }
}
