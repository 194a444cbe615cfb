// Each page's title and content: plain links and forms, which also work with script off.

const escape = (text) => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

const countOf = ({ length }) => (length === 1 ? '1 note' : `${length || 'No'} notes`);

const card = ({ id, name, notes }) => `
  <li>
    <a href="/journal/trips/${id}">
      <matched-source match="${id}"><img src="/journal/art/${id}.svg" alt=""></matched-source>
      <b>${name}</b> <span class="note">${countOf(notes)}</span>
    </a>
  </li>`;

export const listPage = (trips) => ({
  title: 'Journal',
  content: `
    <nav-bar display="large"><a slot="trailing" href="/">Demos</a></nav-bar>
    <main class="section">
      <ul class="cards">${trips.map(card).join('')}</ul>
    </main>
    <footer class="note">Each screen here is a page from a server.</footer>`,
});

export const tripPage = ({ id, name, country, note, notes }) => ({
  title: name,
  content: `
    <nav-bar><a slot="trailing" href="/journal/trips/${id}/note">Add note</a></nav-bar>
    <main>
      <img class="cover" src="/journal/art/${id}.svg" alt="">
      <div class="section">
        <h1>${name}, ${country}</h1>
        <p>${note}</p>
        <h2>${countOf(notes)}</h2>
        <ul class="notes">${notes.map((text) => `<li>${escape(text)}</li>`).join('')}</ul>
      </div>
    </main>`,
});

export const notePage = (isRejected) => ({
  title: 'New note',
  content: `
    <nav-bar></nav-bar>
    <form class="section" method="post">
      <label for="text">What do you want to remember?</label>
      <textarea id="text" name="text" rows="4" maxlength="500" autofocus
        ${isRejected ? 'aria-invalid="true" aria-describedby="problem"' : ''}></textarea>
      ${isRejected ? '<p id="problem" role="alert">Write a few words first.</p>' : ''}
      <button>Save</button>
    </form>`,
});

export const missingPage = {
  title: 'Not found',
  content:
    '<nav-bar></nav-bar><p class="empty">No such page. <a href="/journal/">See all trips</a></p>',
};
