import 'ropewalk/styles.css';
import './reset.css';
import './app-class.css';
