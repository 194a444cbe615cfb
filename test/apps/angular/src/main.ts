import 'nav-stack-elements';
import { CUSTOM_ELEMENTS_SCHEMA, Component, InjectionToken, inject, input } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { screenOf } from './screen-of';

const THEME = new InjectionToken<string>('theme');

@Component({
  selector: 'app-trip',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    @let id = params().id;
    <h1>Trip {{ id }}</h1>
    <output>/trips/{{ id }},{{ theme }},data {{ id }}</output>
    <label>Note <input /></label>
    <nav-link id="next" to="trip" [param-id]="+id + 1">Next</nav-link>
    <a id="edit" href="/trips/{{ id }}/edit">Edit</a>
    <div style="height: 3000px"></div>
  `,
})
class Trip {
  params = input.required<{ id: string }>();
  theme = inject(THEME);
}

@Component({ selector: 'app-edit', template: '<h1>Edit {{ params().id }}</h1>' })
class Edit {
  params = input.required<{ id: string }>();
}

@Component({
  selector: 'app-root',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  providers: [{ provide: THEME, useValue: 'sand' }],
  template: `
    <nav-stack history="path">
      <h1>Home</h1>
      <a id="trip" href="/trips/1"><matched-source match="1" /></a>
      <nav-destination name="trip" route="/trips/:id" transition="zoom" [renderer]="trip" />
      <nav-destination
        name="edit"
        route="/trips/:id/edit"
        parent="trip"
        presentation="sheet"
        [renderer]="edit"
      />
    </nav-stack>
  `,
})
class App {
  trip = screenOf(Trip);
  edit = screenOf(Edit);
}

void bootstrapApplication(App);
