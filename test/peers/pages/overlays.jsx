import * as Popover from '@radix-ui/react-popover';
import * as Select from '@radix-ui/react-select';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Toaster, toast } from 'sonner';

// No z-index, as in Radix's own examples.
const PANEL = { background: 'white', border: '1px solid', padding: 16 };

function Widgets() {
  const [status, setStatus] = useState('');
  const save = () =>
    toast('Saved', {
      duration: Infinity,
      action: { label: 'Undo', onClick: () => setStatus('Undone') },
    });
  return (
    <>
      <Select.Root defaultValue="Apple">
        <Select.Trigger className="select" aria-label="Fruit">
          <Select.Value />
        </Select.Trigger>
        <Select.Portal>
          <Select.Content position="popper" side="top" style={PANEL}>
            <Select.Viewport>
              {['Apple', 'Pear', 'Plum'].map((fruit) => (
                <Select.Item key={fruit} value={fruit} className={fruit}>
                  <Select.ItemText>{fruit}</Select.ItemText>
                </Select.Item>
              ))}
            </Select.Viewport>
          </Select.Content>
        </Select.Portal>
      </Select.Root>
      <Popover.Root>
        <Popover.Trigger className="popover">Note</Popover.Trigger>
        <Popover.Portal>
          <Popover.Content aria-label="Note" side="top" style={PANEL}>
            <input id="first" aria-label="Title" />
            <input id="second" aria-label="Text" />
          </Popover.Content>
        </Popover.Portal>
      </Popover.Root>
      <button className="save" onClick={save}>
        Save
      </button>
      <p className="status">{status}</p>
    </>
  );
}

customElements.define(
  'peer-widgets',
  class extends HTMLElement {
    connectedCallback() {
      this.root = createRoot(this);
      this.root.render(<Widgets />);
    }

    disconnectedCallback() {
      this.root.unmount();
    }
  },
);

createRoot(document.querySelector('#toasts')).render(<Toaster />);
