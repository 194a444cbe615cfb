export type ToggleState = (name: string, isOn: boolean) => void;

/**
 * Returns a function that turns a custom state, as in `:state(name)`, on or off. Where there are none,
 * as before Safari 17.4, the attribute `data-name` stands in.
 */
export function stateToggler(host: Element, { states }: ElementInternals): ToggleState {
  const hasStates = !!states && CSS.supports('selector(:state(on))');
  return (name, isOn) => {
    if (!hasStates) host.toggleAttribute(`data-${name}`, isOn);
    else if (isOn) states.add(name);
    else states.delete(name);
  };
}
