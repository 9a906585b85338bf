// In each dialog the field is the last stop of Tab.
import { Dialog as HeadlessDialog, DialogPanel } from '@headlessui/react';
import MuiDialog from '@mui/material/Dialog';
import * as Radix from '@radix-ui/react-dialog';
import { useEffect, useRef, useState } from 'react';

const centred = { position: 'fixed', top: '50%', left: '50%', transform: 'translate(-50%, -50%)', background: 'white' };

function scene(Dialog) {
  return function Scene({ children }) {
    const [isOpen, setOpen] = useState(true);
    return (
      <>
        <button>Behind</button>
        <output>{isOpen ? 'open' : 'closed'}</output>
        <Dialog isOpen={isOpen} close={() => setOpen(false)}>
          <button>First</button>
          {children}
        </Dialog>
      </>
    );
  };
}

export const native = scene(function Native({ close, children }) {
  const ref = useRef();
  useEffect(() => ref.current.showModal(), []);
  return (
    <dialog ref={ref} onClose={close}>
      {children}
    </dialog>
  );
});

export const radix = scene(({ isOpen, close, children }) => (
  <Radix.Root open={isOpen} onOpenChange={close}>
    <Radix.Portal>
      <Radix.Overlay />
      <Radix.Content aria-describedby={undefined} style={centred}>
        <Radix.Title>Edit</Radix.Title>
        {children}
      </Radix.Content>
    </Radix.Portal>
  </Radix.Root>
));

export const mui = scene(({ isOpen, close, children }) => (
  <MuiDialog open={isOpen} onClose={close} transitionDuration={0}>
    {children}
  </MuiDialog>
));

export const headless = scene(({ isOpen, close, children }) => (
  <HeadlessDialog open={isOpen} onClose={close}>
    <DialogPanel style={centred}>{children}</DialogPanel>
  </HeadlessDialog>
));
