import 'ropewalk/styles.css';
import './tailwind-4.css';
