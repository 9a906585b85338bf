import { useDropzone } from 'react-dropzone';

export const dropzone = function Dropzone({ children }) {
  const { getRootProps, acceptedFiles } = useDropzone({ noClick: true, noKeyboard: true });
  return (
    <div {...getRootProps()} style={{ height: 500 }}>
      {children}
      <output>{acceptedFiles.map(({ name }) => name).join()}</output>
    </div>
  );
};
