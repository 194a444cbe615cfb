import { createContext } from '@lit/context';

export const libraryContext = createContext('library');
