export const trips = (attributes = '') => `
  <nav-stack ${attributes}>
    <nav-screen heading="Trips">
      <nav-bar display="large"></nav-bar>
      <h2>All trips</h2>
      <nav-link to="trip" param-id="kyoto">
        <matched-source match="kyoto">Kyoto</matched-source>
      </nav-link>
      <nav-link to="sheet">Filters</nav-link>
      <nav-link to="cover">Map</nav-link>
      <a href="/trips/oslo">Oslo</a>
    </nav-screen>
    <nav-destination name="trip" route="/trips/:id" heading="{{params.id}}" transition="zoom">
      <template>
        <nav-bar></nav-bar>
        <h2 id="title">Trip to {{params.id}}</h2>
        <input aria-label="Notes" />
        <nav-link action="pop">Done</nav-link>
      </template>
    </nav-destination>
    ${modal('sheet', 'detents="medium large"')}
    ${modal('cover')}
  </nav-stack>`;

const modal = (kind, attributes = '') => `
  <nav-destination name="${kind}" heading="A ${kind}" presentation="${kind}" ${attributes}>
    <template>
      <nav-bar></nav-bar>
      <h2>In the ${kind}</h2>
      <nav-link to="trip" param-id="lima">Lima</nav-link>
      <nav-link action="dismiss">Close</nav-link>
      <form method="dialog"><button value="yes">Apply</button></form>
    </template>
  </nav-destination>`;

export const tabs = (attributes = '') => `
  <nav-tabs ${attributes}>
    <nav-tab name="trips" label="Trips">${trips()}</nav-tab>
    <nav-tab name="profile" label="Profile"><h2>Your profile</h2></nav-tab>
  </nav-tabs>`;
