import './tailwind-4.css';
import 'ropewalk/styles.css';
