import '../../app.css';
import { TripsStack } from './trips-stack.jsx';

export const metadata = { title: 'Trips', icons: 'data:,' };

export default function Layout({ children }) {
  return (
    <html lang="en"><body><TripsStack>{children}</TripsStack></body></html>
  );
}
