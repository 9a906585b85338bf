import 'ropewalk/styles.css';
import './tailwind-3.css';
