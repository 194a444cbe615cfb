/** Gives `target` each of the members that it lacks. A test can still replace or spy on them. */
export function fill<Target extends object>(
  target: Target,
  members: object & ThisType<Target>,
): void {
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
    // Vitest declares some globals that have no value, and a DOM's getters throw on a prototype.
    const isMissing = target === globalThis ? !Reflect.get(target, name) : !(name in target);
    if (isMissing) Object.defineProperty(target, name, member);
  }
}
