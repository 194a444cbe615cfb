import { createContext } from 'react';

export const Theme = createContext('none');

export const ZOOM = { screen: { transition: 'zoom', heading: 'Trip {{params.id}}' } };
export const SHEET = { screen: { presentation: 'sheet', parent: '/trips/:id' } };
