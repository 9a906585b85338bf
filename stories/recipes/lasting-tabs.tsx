import { useEffect } from 'react';
import { DocumentPane, StatusBar, useCreateDocuments } from 'ropewalk';

export function LastingTabs({ storageKey }: { storageKey: string }) {
  const documents = useCreateDocuments();
  useEffect(() => {
    const saved = sessionStorage.getItem(storageKey);
    if (saved) {
      documents.restoreSnapshot(saved);
    } else {
      documents.open({ name: 'query.sql', text: 'select 1;\n' });
      documents.open({ name: 'notes.md', text: '# Notes\n' });
    }

    const save = () => sessionStorage.setItem(storageKey, JSON.stringify(documents.saveSnapshot()));
    addEventListener('pagehide', save);
    return () => {
      removeEventListener('pagehide', save);
      save();
    };
  }, [documents, storageKey]);

  return (
    <DocumentPane documents={documents} style={{ height: 300 }}>
      <StatusBar />
    </DocumentPane>
  );
}
