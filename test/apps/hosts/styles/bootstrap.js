import 'ropewalk/styles.css';
import 'bootstrap/dist/css/bootstrap.css';
import './app-class.css';
