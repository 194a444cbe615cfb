'use client';
import { usePathname } from 'next/navigation';

export const Pathname = () => usePathname();
