import { createContext } from 'react';

export const Library = createContext();
