import type { ReactiveElement } from '@lit/reactive-element';

/** Testing Library doesn't look in shadow roots, so each link takes the role of its `<a>` or `<button>`. */
export async function exposeLinkRoles(): Promise<void> {
  await customElements.whenDefined('nav-link');
  // In happy-dom, that promise has no value.
  const NavLink = customElements.get('nav-link') as unknown as typeof ReactiveElement;
  NavLink.addInitializer((link) => {
    link.addController({
      hostUpdated() {
        link.role = link.renderRoot.querySelector('a') ? 'link' : 'button';
      },
    });
  });
}
