import 'ropewalk/styles.css';
import './app-class.css';
