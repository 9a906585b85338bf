import { createContext, useContext, useState } from 'react';

const User = createContext('nobody');
export const wrapper = ({ children }) => <User value="Reader">{children}</User>;

/** Shows both the context that it sees and a state of its own. */
export function Counter() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>{`${useContext(User)} ${count}`}</button>;
}
