import { type ComponentRef, Injector, type Type, ViewContainerRef, inject } from '@angular/core';
import type { Entry, NavScreen } from 'nav-stack-elements';

export function screenOf<Page>(type: Type<Page>) {
  const container = inject(ViewContainerRef);
  const injector = inject(Injector);
  const pages = new WeakMap<NavScreen, ComponentRef<Page>>();
  return (entry: Entry, screen: NavScreen): void => {
    const page = pages.get(screen) ?? container.createComponent(type, { injector });
    page.setInput('params', entry.params);
    page.changeDetectorRef.detectChanges();
    if (pages.has(screen)) return;
    pages.set(screen, page);
    screen.append(page.location.nativeElement);
    screen.signal.addEventListener('abort', () => page.destroy());
  };
}
